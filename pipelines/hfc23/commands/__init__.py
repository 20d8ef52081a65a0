"""The subcommands. Each module has one subcommand, or a few that belong together."""
