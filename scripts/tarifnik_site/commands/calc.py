"""`tarifnik calc`: price one request."""

import argparse
import json

from tarifnik import calculate
from tarifnik_site.catalogue import Catalogue
from tarifnik_site.reports import bill_report
from tarifnik_site.request_file import read_request_file


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "request", metavar="REQUEST", help="a YAML or JSON file, a shared link, or - for standard input"
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def run(args: argparse.Namespace) -> int:
    result = calculate(read_request_file(args.request), Catalogue(args.tariffs))
    print(json.dumps(result, ensure_ascii=False, indent=2) if args.json else bill_report(result))
    return 0
