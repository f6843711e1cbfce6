// Loading this makes the parser pause, so that a trail sees its children arrive in parts.
