"""Starts the command. Its libraries are imported only once a crash can be reported."""

from auditor.crashes import run_guarded


def _command() -> None:
    from auditor.cli import main as command

    command()


def main() -> None:
    run_guarded(_command)


if __name__ == "__main__":
    main()
