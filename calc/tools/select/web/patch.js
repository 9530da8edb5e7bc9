// Makes one element's content equal another's, touching only what differs.
// The browser then styles, lays out and paints little at each keystroke.

/**
 * @param {Element} shown
 * @param {DocumentFragment} wanted
 */
export function patchContent(shown, wanted) {
  patchChildren(shown, wanted);
  // A menu keeps what the user chose, whatever its markup says.
  for (const option of shown.querySelectorAll("option")) option.selected = option.defaultSelected;
}

/**
 * @param {Element} shown
 * @param {ParentNode} wanted
 */
function patchChildren(shown, wanted) {
  let old = shown.firstChild;
  for (let node = wanted.firstChild; node; ) {
    // Patching may move either node away.
    const nextOld = old?.nextSibling ?? null;
    const next = node.nextSibling;
    if (!old) shown.append(node);
    else if (!old.isEqualNode(node)) patchNode(old, node);
    old = nextOld;
    node = next;
  }
  while (old) {
    const next = old.nextSibling;
    old.remove();
    old = next;
  }
}

/**
 * @param {ChildNode} old
 * @param {ChildNode} node
 */
function patchNode(old, node) {
  if (old.nodeName !== node.nodeName) old.replaceWith(node);
  else if (old instanceof Element && node instanceof Element) {
    for (const name of old.getAttributeNames()) {
      if (!node.hasAttribute(name)) old.removeAttribute(name);
    }
    for (const name of node.getAttributeNames()) {
      const value = node.getAttribute(name) ?? "";
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
    patchChildren(old, node);
  } else old.nodeValue = node.nodeValue;
}
