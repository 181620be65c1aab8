"""The command line's verbs. Each module's ``add_parser`` adds its own."""
