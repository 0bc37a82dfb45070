"""Starts the `asna` command, with the process tuned before anything heavy is imported."""

import gc
import os

# A run makes millions of short-lived values and hardly any cycles, so the usual collections only cost time.
COLLECT_EVERY = 100_000


def main() -> None:
    gc.set_threshold(COLLECT_EVERY)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # Looking for them reads every installed package.
    from asna import cli

    try:
        cli.main()
    finally:
        gc.freeze()  # Spares the last collection, of memory that is about to be given back.


if __name__ == "__main__":
    main()
