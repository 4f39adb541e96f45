"""`python -m sanidoc`, for machines where the script is not on the PATH."""

from sanidoc.cli import main

if __name__ == "__main__":
    main()
