"""Build the site and the offline bundle, or serve the site: `python site_build.py build|serve`."""

from publish.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
