"Scripts that build and check the site. They are not part of the package."
