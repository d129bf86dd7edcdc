# A workspace of its own keeps this example out of the main install.
lockfile: false
