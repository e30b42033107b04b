"""The `bushwright` command, which is also `python -m bushwright`."""

import gc
import sys


def main() -> None:
    # Importing makes many objects and no garbage. At the usual threshold, looking for some is a quarter of a start.
    gc.set_threshold(1_000_000)

    from bushwright.materials.loading import MaterialFileError

    try:
        from bushwright.cli import app  # which reads the site's material files, before any worker starts
    except MaterialFileError as bad:
        print(bad, file=sys.stderr)
        sys.exit(2)

    app(prog_name="bushwright")


if __name__ == "__main__":
    main()
