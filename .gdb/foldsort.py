"""Makes gdb print foldsort's maps, sets, views, indexes, packed tables and lists as their rows.

    (gdb) source foldsort.py

It only reads memory, and calls no function of the program, so it works on a core file too.
It runs on Python 3.8, which the gdb of some Arm toolchains has.
"""

import contextlib
import re
from typing import Any, Callable, Iterator, Optional, Tuple

import gdb  # type: ignore[import]
import gdb.printing  # type: ignore[import]
import gdb.types  # type: ignore[import]

Value = Any  # A gdb.Value, or anything else that gdb can print. gdb ships no types.
Column = Callable[[int], Value]  # Gives what stands at a position.


class Rows:
    """Prints a title and `size` rows. With `values`, the rows are keys, each with its value."""

    def __init__(self, title: str, size: int, rows: Column, values: Optional[Column] = None):
        self._title = title
        self._size = size
        self._rows = rows
        self._values = values

    def to_string(self) -> str:
        return self._title

    def display_hint(self) -> str:
        return "map" if self._values else "array"

    def children(self) -> Iterator[Tuple[str, Value]]:
        for place in range(self._size):
            yield f"[{place}]", self._rows(place)
            if self._values:
                yield f"[{place}].second", self._values(place)


def type_of(value: Value) -> Any:
    """The type, without references, typedefs and const."""
    return gdb.types.get_basic_type(value.type)


def titled(name: str, size: int) -> str:
    return f"foldsort::{name} of {size} {'row' if size == 1 else 'rows'}"


def first_member(value: Value) -> Value:
    """The first data member, since each standard library has its own name for it."""
    stored = (field for field in type_of(value).fields() if hasattr(field, "bitpos"))
    return value[next(field for field in stored if not field.is_base_class)]


def table_size(table: Value) -> int:
    """The N of `searchable<Table, Key, N, ...>`, which is always the first base class."""
    base = type_of(table)
    while not base.name.startswith("foldsort::detail::searchable<"):
        base = base.fields()[0].type.strip_typedefs()
    return int(base.template_argument(2))


def set_of(name: str, size: int, rows: Value) -> Rows:
    return Rows(titled(name, size), size, lambda i: rows[i])


def map_of(name: str, size: int, rows: Value) -> Rows:
    return Rows(titled(name, size), size, lambda i: rows[i]["first"], lambda i: rows[i]["second"])


def sorted_map(table: Value) -> Rows:
    return map_of("sorted_map", table_size(table), first_member(table["rows_"]))


def sorted_set(table: Value) -> Rows:
    return set_of("sorted_set", table_size(table), first_member(table["rows_"]))


def map_view(view: Value) -> Rows:
    return map_of("map_view", int(view["size_"]), view["rows_"])


def set_view(view: Value) -> Rows:
    return set_of("set_view", int(view["size_"]), view["rows_"])


def items_of(elements: Value) -> Value:
    return elements["storage_"]["array_"]["items"]


def fixed_list(elements: Value) -> Rows:
    size, capacity = int(elements["size_"]), int(type_of(elements).template_argument(1))
    title = f"foldsort::fixed_list of length {size}, capacity {capacity}"
    if size > capacity:
        title, size = title + " (not constructed, or corrupt)", 0
    return Rows(title, size, lambda i: items_of(elements)[i])


STORED = re.compile(r"foldsort::detail::(?:index|interval_index|packed_table)<.*>::stored(?=;)")


def stored_type(handle: Value) -> Any:
    """An index or a packed table is an empty object. Its data is the static member `stored`."""
    owner = type_of(handle)
    while not any(field.name == "stored" for field in owner.fields()):
        owner = owner.fields()[0].type.strip_typedefs()
    return gdb.types.get_basic_type(owner["stored"].type)


def stored_by(handle: Value) -> Optional[Value]:
    """That data, or None if the optimiser has left it out."""
    with contextlib.suppress(gdb.error):  # It may have no symbol.
        if not handle["stored"].is_optimized_out:
            return handle["stored"]
    # gdb seeks a static member by the name of its class, which Clang may spell otherwise than in the
    # member's own symbol. So seek a symbol of the same type.
    for name in STORED.findall(gdb.execute("info variables >::stored$", to_string=True)):
        symbol = gdb.lookup_global_symbol(name) or gdb.lookup_static_symbol(name)
        if symbol and gdb.types.get_basic_type(symbol.type) == stored_type(handle):
            with contextlib.suppress(gdb.error):
                return None if symbol.value().is_optimized_out else symbol.value()
    return None


def not_in_the_program(title: str, size: int) -> Rows:
    return Rows(title if size == 0 else title + " (optimised out)", 0, str)


def text_in(pool: Value, start: int, end: int) -> Value:
    """A copy of these characters, since an optimised program may have no address for them."""
    letter = type_of(pool).target()
    width = letter.sizeof
    is_little = int(gdb.Value((1).to_bytes(width, "little"), letter)) == 1
    codes = (int(pool[i]) % 256**width for i in range(start, end))
    data = b"".join(code.to_bytes(width, "little" if is_little else "big") for code in codes)
    return gdb.Value(data, letter.array(end - start - 1))


def packed_column(packed: Value) -> Column:
    """Reads a `packed_values` or a `packed_texts`. gdb leaves out the terminator of each text."""
    if type_of(packed).name.startswith("foldsort::detail::packed_values<"):
        return lambda i: first_member(packed["values"])[i]
    starts, pool = packed["starts"]["at"], packed["pool"]["at"]
    return lambda i: text_in(pool, int(starts[i]), int(starts[i + 1]))


def packed(table: Value, name: str, has_values: bool) -> Rows:
    size, stored = table_size(table), stored_by(table)
    if stored is None:
        return not_in_the_program(titled(name, size), size)
    values = packed_column(stored["values"]) if has_values else None
    return Rows(titled(name, size), size, packed_column(stored["keys"]), values)


def packed_map(table: Value) -> Rows:
    return packed(table, "packed_map_v", has_values=True)


def packed_set(table: Value) -> Rows:
    return packed(table, "packed_set_v", has_values=False)


def table_name(index: Value) -> str:
    """The first template argument of an index, which may have commas of its own."""
    arguments: str = type_of(index).name.partition("<")[2]
    depth = 0
    for end, letter in enumerate(arguments):
        depth += (letter in "<({") - (letter in ">)}")
        if letter == "," and depth == 0:
            return arguments[:end]
    return arguments


def find_table(index: Value) -> Optional[Value]:
    """An index keeps no pointer to its table, but its type refers to the table."""
    try:
        table = type_of(index).template_argument(0)
        return table.referenced_value() if table.type.code == gdb.TYPE_CODE_REF else table
    except RuntimeError:  # GCC may leave out the address of an inline variable.
        symbol = gdb.lookup_global_symbol(table_name(index))
        return symbol.value() if symbol and symbol.is_variable else None


def rows_in(table: Optional[Value]) -> Optional[Value]:
    """An array of the table's rows, or a pointer to them; or None if they cannot be read."""
    if table is None or table.is_optimized_out:
        return None
    if type_of(table).code == gdb.TYPE_CODE_ARRAY:
        return table
    template = (type_of(table).name or "").partition("<")[0].split("::")
    if template == ["foldsort", "fixed_list"]:
        return items_of(table)
    if template in (["foldsort", "sorted_map"], ["foldsort", "sorted_set"]):
        return first_member(table["rows_"])
    if template[0] == "std" and template[-1] == "array":
        return first_member(table)
    if template[0] == "std" and template[-1] == "span":
        members = (table[field] for field in type_of(table).fields() if hasattr(field, "bitpos"))
        return next((each for each in members if type_of(each).code == gdb.TYPE_CODE_PTR), None)
    return None


def rows_of_index(handle: Value, kind: str, size: int) -> Rows:
    title, stored = f"{titled(kind, size)} of {table_name(handle)}", stored_by(handle)
    # If the rows are in order, it stores no row numbers.
    has_numbers = stored_type(handle)["perm"].type.strip_typedefs()["at"].type.code == gdb.TYPE_CODE_ARRAY
    if size == 0 or (has_numbers and stored is None):
        return not_in_the_program(title, size)

    def number(place: int) -> int:
        return int(stored["perm"]["at"][place]) if has_numbers and stored is not None else place

    rows = rows_in(find_table(handle))
    if rows is None:
        return Rows(title + " (cannot read that table; these are row numbers)", size, number)
    found: Value = rows
    return Rows(title, size, lambda i: found[number(i)])


def index(handle: Value) -> Rows:
    return rows_of_index(handle, "index", table_size(handle))


def interval_index(handle: Value) -> Rows:
    return rows_of_index(handle, "interval index", int(stored_type(handle).template_argument(1)))


def register() -> None:
    printers = gdb.printing.RegexpCollectionPrettyPrinter("foldsort")
    for template, printer in {
        "sorted_map": sorted_map,
        "sorted_set": sorted_set,
        "map_view": map_view,
        "set_view": set_view,
        "fixed_list": fixed_list,
        "detail::mapping<foldsort::detail::packed_table": packed_map,
        "detail::packed_table": packed_set,
        "detail::index_of": index,
        "detail::interval_index": interval_index,
    }.items():
        printers.add_printer(printer.__name__, f"^foldsort::{template}<.*>$", printer)
    gdb.printing.register_pretty_printer(gdb.current_objfile(), printers, replace=True)


register()
