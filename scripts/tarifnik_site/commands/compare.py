"""`tarifnik compare`: price every option of a document on the same consumption."""

import argparse
import json

from tarifnik import compare
from tarifnik_site.catalogue import Catalogue
from tarifnik_site.commands.calc import add_arguments
from tarifnik_site.reports import comparison_report
from tarifnik_site.request_file import read_request_file

__all__ = ["add_arguments", "run"]


def run(args: argparse.Namespace) -> int:
    result = compare(read_request_file(args.request), Catalogue(args.tariffs))
    print(json.dumps(result, ensure_ascii=False, indent=2) if args.json else comparison_report(result))
    return 0
