"""Document objects. Saved files name the modules and classes of the proxies, so those never move."""
