"""Writes lookup_keys.hpp into the folder given: each set of keys as rows, and as generated code."""

import random
import string
import subprocess
import sys
from pathlib import Path

from static_tests.bench.tables import entity_names, ints
from static_tests.support.real_tables import unicode_names, write

KEYWORDS = """alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t
char16_t char32_t class compl concept const consteval constexpr constinit const_cast continue co_await
co_return co_yield decltype default delete do double dynamic_cast else enum explicit export extern false
float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or
or_eq private protected public register reinterpret_cast requires return short signed sizeof static
static_assert static_cast struct switch template this thread_local throw true try typedef typeid typename
union unsigned using virtual void volatile wchar_t while xor xor_eq""".split()

C_KEYWORDS = """auto break case char const continue default do double else enum extern float for goto if int
long register return short signed sizeof static struct switch typedef union unsigned void volatile
while""".split()
METHODS = "GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH".split()
COMMANDS = "help version reset status read write erase baud led sleep log uptime".split()
SCHEMES = "ftp http https ssh".split()

EXTENSIONS = """7z aac ai apk asm avi avif bak bat bin bmp bz2 c cab cc cfg class cmake cpp cs css csv dat db
deb dll dmg doc docx eot eps epub exe flac flv gif go gz h heic hpp htm html ico ics ini iso jar java jpeg jpg
js json jsx key kt lib lock log lua m4a md mid mkv mov mp3 mp4 mpeg msi o obj odp ods odt ogg opus otf pdf pem
php pl png ppt pptx ps psd py rar rb rpm rs rtf sh so sql svg swift tar tex tif tiff toml ts ttf txt wasm wav
webm webp wma wmv woff woff2 xls xlsx xml xz yaml yml zip""".split()

SQL = """ABORT ADD AFTER ALL ALTER AND AS ASC BEFORE BEGIN BETWEEN BY CASCADE CASE CAST CHECK COLLATE COLUMN COMMIT
CONSTRAINT CREATE CROSS CURRENT_DATE DATABASE DEFAULT DELETE DESC DISTINCT DROP ELSE END ESCAPE EXCEPT EXISTS FOREIGN
FROM GROUP HAVING IN INDEX INNER INSERT INTERSECT INTO IS JOIN KEY LEFT LIKE LIMIT NOT NULL OFFSET ON OR ORDER PRIMARY
REFERENCES ROLLBACK SELECT SET TABLE THEN TRANSACTION UNION UNIQUE UPDATE VALUES WHEN WHERE""".split()
MONTHS = "january february march april may june july august september october november december".split()

ROUTES = [
    f"/api/v{version}/{thing}{action}"
    for version in (1, 2)
    for thing in ("accounts", "invoices", "payments", "products", "sessions", "users")
    for action in ("", "/archive", "/create", "/list", "/search")
]

LAYERS = [f"layer_{layer:02}_head_{head:02}" for layer in range(40) for head in range(25)]
ADDRESSES = [f"192.168.{net}.{host}" for net in range(4) for host in range(1, 251)]

HEADERS = """Accept Accept-CH Accept-Charset Accept-Encoding Accept-Language Accept-Patch Accept-Post
Accept-Ranges Access-Control-Allow-Credentials Access-Control-Allow-Headers Access-Control-Allow-Methods
Access-Control-Allow-Origin Access-Control-Expose-Headers Access-Control-Max-Age
Access-Control-Request-Headers Access-Control-Request-Method Age Allow Alt-Svc Alt-Used Authorization
Cache-Control Cache-Status Clear-Site-Data Connection Content-Digest Content-Disposition Content-Encoding
Content-Language Content-Length Content-Location Content-Range Content-Security-Policy Content-Type Cookie
Cross-Origin-Embedder-Policy Cross-Origin-Opener-Policy Cross-Origin-Resource-Policy Date DNT Early-Data
ETag Expect Expect-CT Expires Forwarded From Host If-Match If-Modified-Since If-None-Match If-Range
If-Unmodified-Since Keep-Alive Last-Event-ID Last-Modified Link Location Max-Forwards NEL Origin
Permissions-Policy Pragma Prefer Preference-Applied Priority Proxy-Authenticate Proxy-Authorization Range
Referer Referrer-Policy Refresh Retry-After Save-Data Sec-Fetch-Dest Sec-Fetch-Mode Sec-Fetch-Site
Sec-Fetch-User Sec-WebSocket-Accept Sec-WebSocket-Key Sec-WebSocket-Version Server Server-Timing
Set-Cookie Strict-Transport-Security TE Timing-Allow-Origin Trailer Transfer-Encoding Upgrade
Upgrade-Insecure-Requests User-Agent Vary Via Warning WWW-Authenticate X-Content-Type-Options
X-Forwarded-For X-Forwarded-Host X-Frame-Options""".split()


def gperf(keys: list[str], options: list[str]) -> str:
    """With the lengths in a table, since a string view has no terminator."""
    rows = "".join(f'"{key}", {number}\n' for number, key in enumerate(keys))
    source = f"struct row {{ const char* name; int number; }};\n%%\n{rows}"
    command = ["gperf", "-L", "C++", "-t", "-l", "-C", "-E", "-F", ", -1", *options]
    return subprocess.check_output(command, input=source, text=True)


def key_set(name: str, keys: list[str], options: list[str]) -> str:
    """The function is made inline, as ours are, so that only a program that calls it has it."""
    rows = "".join(f'{{{{"{key}", {len(key)}}}, {number}}},\n' for number, key in enumerate(keys))
    table = f"constexpr std::pair<std::string_view, int> rows[]{{\n{rows}}};"
    function = gperf(keys, options).replace("\nconst struct row *\n", "\ninline const struct row *\n")
    return f"namespace {name} {{\n{table}\n{function}}}"


def bare_set(name: str, key_type: str, keys: list[str]) -> str:
    """Only the rows."""
    rows = "".join(f"{{{key}, {number}}},\n" for number, key in enumerate(keys))
    return f"namespace {name} {{\nconstexpr std::pair<{key_type}, int> rows[]{{\n{rows}}};\n}}"


def text_set(name: str, keys: list[str]) -> str:
    return bare_set(name, "std::string_view", [f'"{key}"' for key in keys])


def with_its_yardstick(name: str, keys: list[str]) -> list[str]:
    """Keys that follow a pattern, and random keys of the same lengths."""
    generator = random.Random(1)
    unlike = ["".join(generator.choices(string.ascii_lowercase, k=len(key))) for key in keys]
    return [text_set(name, keys), text_set(f"unlike_{name}", unlike)]


def words_of_names() -> list[str]:
    return sorted({word for name in unicode_names() for word in name.split()})


def key_kinds() -> list[str]:
    """The sets that key_kinds.cpp compares."""
    generator = random.Random(1)
    words = generator.sample(words_of_names(), 400)
    return [
        *with_its_yardstick("layers", LAYERS),
        *with_its_yardstick("addresses", ADDRESSES),
        bare_set("shifted", "unsigned long long", [f"{i}ULL << 48" for i in range(1000)]),
        bare_set("unlike_shifted", "unsigned long long", [f"{generator.getrandbits(64)}U" for _ in range(1000)]),
        text_set("words400", words),
        bare_set("utf16", "std::u16string_view", [f'u"{word}"' for word in words]),
    ]


def number_set(name: str, key_type: str, keys: list[str]) -> str:
    """The values are shuffled, or the compiler would turn the switch into a sum."""
    values = random.Random(1).sample(range(len(keys)), len(keys))
    rows = "".join(f"{{{key}, {value}}},\n" for key, value in zip(keys, values))
    cases = "".join(f"case {key}: return {value};\n" for key, value in zip(keys, values))
    table = f"constexpr std::pair<{key_type}, int> rows[]{{\n{rows}}};"
    function = f"inline int by_switch({key_type} key) {{ switch (key) {{\n{cases}default: return -1; }} }}"
    return f"namespace {name} {{\n{table}\n{function}}}"


def write_keys(folder: Path) -> None:
    short_lists = (SCHEMES, METHODS, MONTHS, C_KEYWORDS, SQL, KEYWORDS)
    routes = ", ".join(f'"{route}"' for route in ROUTES)
    sets = [
        *(key_set(f"words{len(words)}", words, []) for words in short_lists),
        key_set("extensions", EXTENSIONS, []),
        key_set("words500", [word.lower() for word in random.Random(5).sample(words_of_names(), 500)], []),
        text_set("commands", COMMANDS),
        text_set("words300", [word.lower() for word in random.Random(3).sample(words_of_names(), 300)]),
        key_set("entities", [name.strip('"') for name in entity_names(2231)], []),
        key_set("names", unicode_names()[:3000], []),
        key_set("headers", HEADERS, ["--ignore-case"]),
        "enum class code {};",
        number_set("codes256", "code", [f"code{{{i}}}" for i in range(256)]),
        *(number_set(f"ints{n}", "int", ints(n)) for n in (60, 1000, 10_000)),
        *key_kinds(),
        f"namespace routes {{ constexpr std::string_view keys[]{{{routes}}}; }}",
    ]
    includes = [f"#include <{name}>" for name in ("cstring", "string_view", "utility")]
    write(folder / "lookup_keys.hpp", ["#pragma GCC system_header", *includes, *sets])


if __name__ == "__main__":
    write_keys(Path(sys.argv[1]))
