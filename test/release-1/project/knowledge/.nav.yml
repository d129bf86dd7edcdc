title: What we know
