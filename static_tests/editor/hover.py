"""Asks clangd what an editor shows for each call in a C++ file, and compares it with the contract.

    python3 static_tests/editor/hover.py CLANGD SOURCE FLAG...

A comment `// NAME => WORDS` in SOURCE claims that the contract which is shown for the first NAME in
the next line of code begins with WORDS.
"""

import json
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, Iterator


@dataclass(frozen=True)
class Claim:
    name: str
    words: str
    line: int
    column: int


def claims_in(text: str) -> Iterator[Claim]:
    waiting: list[tuple[str, str]] = []
    for number, line in enumerate(text.splitlines()):
        if comment := re.fullmatch(r" *// (\S+) => (.+)", line):
            waiting.append((comment[1], comment[2]))
            continue
        for name, words in waiting:
            pattern = rf"\b{name}\b" if name.isidentifier() else re.escape(name)
            found = re.search(pattern, line)
            if not found:
                sys.exit(f"line {number + 1} has no {name}")
            yield Claim(name, words, number, found.start())
        waiting.clear()


class Client:
    """Speaks the Language Server Protocol, one request at a time."""

    def __init__(self, to_server: IO[bytes], from_server: IO[bytes]) -> None:
        self.to_server = to_server
        self.from_server = from_server
        self.requests = 0
        self.diagnostics: list[str] = []

    def send(self, method: str, params: object, **more: int) -> None:
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.to_server.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.to_server.flush()

    def receive(self) -> Any:
        length = 0
        while header := self.from_server.readline().strip():
            if header.startswith(b"Content-Length:"):
                length = int(header.split(b":")[1])
        if length == 0:
            sys.exit("clangd stopped")
        return json.loads(self.from_server.read(length))

    def ask(self, method: str, params: object) -> Any:
        self.requests += 1
        self.send(method, params, id=self.requests)
        while (message := self.receive()).get("id") != self.requests:
            if message.get("method") == "textDocument/publishDiagnostics":
                self.diagnostics += [
                    f"{each['range']['start']['line'] + 1}: {each['message']}"
                    for each in message["params"]["diagnostics"]
                    if each["severity"] == 1
                ]
        if "error" in message:
            sys.exit(f"{method}: {message['error']['message']}")
        return message["result"]


def contract_in(hover: str) -> str:
    """The comment, as one line. It follows clangd's heading and facts, and precedes the code."""
    facts = r"###|---|provided by |\u2192 |Type: |Value = |Parameters:|- |Size: |Offset: |Passed "
    prose = [line for line in hover.split("```")[0].splitlines() if not re.match(facts, line)]
    return " ".join(" ".join(prose).replace("\\", "").split())


def main(clangd: str, path: str, *flags: str) -> None:
    source = Path(path).resolve()
    text = source.read_text()
    claims = list(claims_in(text))
    if not claims:
        sys.exit(f"{path} claims nothing")

    command = [clangd, "--sync", "--log=error", "--enable-config=false", "--clang-tidy=false"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        client = Client(server.stdin, server.stdout)
        build = {
            "workingDirectory": str(Path.cwd()),
            "compilationCommand": ["clang++", *flags, str(source)],
        }
        start = {
            "capabilities": {"textDocument": {"hover": {"contentFormat": ["markdown"]}}},
            "initializationOptions": {"compilationDatabaseChanges": {str(source): build}},
        }
        client.ask("initialize", start)
        document = {"uri": source.as_uri(), "languageId": "cpp", "version": 1, "text": text}
        client.send("textDocument/didOpen", {"textDocument": document})

        faults = []
        for claim in claims:
            position = {"line": claim.line, "character": claim.column}
            place = {"textDocument": {"uri": source.as_uri()}, "position": position}
            hover = client.ask("textDocument/hover", place)
            shown = contract_in(hover["contents"]["value"]) if hover else ""
            if not shown.startswith(claim.words):
                faults.append(f"{claim.line + 1}: {claim.name} shows: {shown or 'no contract'}")
        client.ask("shutdown", None)
        client.send("exit", None)

    if faults := client.diagnostics + faults:
        sys.exit("\n".join(f"{path}:{fault}" for fault in faults))
    print(f"{len(claims)} hovers show their contracts")


if __name__ == "__main__":
    main(*sys.argv[1:])
