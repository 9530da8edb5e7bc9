interface Window {
  /** The distributor's price list in base 64, where the offline bundle carries one. */
  couplingsPrices?: { name: string; encoded: string };
}
