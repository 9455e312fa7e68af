"""One formula tree: parsed once, then checked, evaluated and typeset."""
