"""Just enough HTML scanning for pages that we wrote ourselves; a full parser would take most of the build's time."""

import re
from html import unescape

_INSIDE_TAG = r"""(?:[^>"']++|"[^"]*+"|'[^']*+')*+"""
_ATTRIBUTE = re.compile(r"""\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")


def tags_with(*attributes: str) -> re.Pattern[str]:
    """Matches a comment, a whole script element, or an opening tag with one of the attributes.

    The groups are `script` (its opening tag) with `code`, or else `tag`.
    """
    wanted = rf"""(?=(?:[^>"'\s]++|"[^"]*+"|'[^']*+'|\s)*?\s(?:{"|".join(attributes)})\s*=)"""
    return re.compile(
        rf"<!--.*?-->|(?P<script><script\b{_INSIDE_TAG}>)(?P<code>.*?)</script>|(?P<tag><[a-z]{wanted}{_INSIDE_TAG}>)",
        re.DOTALL | re.IGNORECASE,
    )


def attributes_of(tag: str) -> dict[str, str]:
    return {name.lower(): unescape("".join(value)) for name, *value in _ATTRIBUTE.findall(tag)}
