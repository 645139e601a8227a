"""Makes gdb print foldsort's maps, sets, views, indexes and lists as their rows.

    (gdb) source foldsort.py

It only reads memory, and calls no function of the program, so it works on a core file too.
"""

from typing import Any, Callable, Iterator, Optional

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

    def children(self) -> Iterator[tuple[str, Value]]:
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


def packed_column(packed: Value) -> Column:
    """Reads a `packed_values` or a `packed_texts`."""
    if type_of(packed).name.startswith("foldsort::detail::packed_values<"):
        return lambda i: first_member(packed["values"])[i]
    starts, pool = packed["starts"]["at"], packed["pool"]["at"]
    terminator = int(type_of(packed).template_argument(3))

    def text(place: int) -> Value:
        start, end = int(starts[place]), int(starts[place + 1]) - terminator
        return (pool[0].address + start).lazy_string(length=end - start)

    return text


def packed_map(table: Value) -> Rows:
    size = table_size(table)
    keys, values = packed_column(table["keys_"]), packed_column(table["values_"])
    return Rows(titled("packed_map_v", size), size, keys, values)


def packed_set(table: Value) -> Rows:
    size = table_size(table)
    return Rows(titled("packed_set_v", size), size, packed_column(table["keys_"]))


def table_name(index: Value) -> str:
    """The first argument in `index_of<Table, Comp, Proj>`, which may have commas of its own."""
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
    if template[0] == "std" and template[-1] == "array":
        return first_member(table)
    if template[0] == "std" and template[-1] == "span":
        members = (table[field] for field in type_of(table).fields() if hasattr(field, "bitpos"))
        return next((each for each in members if type_of(each).code == gdb.TYPE_CODE_PTR), None)
    return None


def index(table: Value) -> Rows:
    size, name, numbers = table_size(table), table_name(table), table["perm_"]["at"]
    is_in_order = type_of(numbers).code != gdb.TYPE_CODE_ARRAY  # Then it stores no row numbers.

    def number(place: int) -> int:
        return place if is_in_order else int(numbers[place])

    title = f"{titled('index', size)} of {name}"
    if size == 0:
        return Rows(title, size, number)
    rows = rows_in(find_table(table))
    if rows is None:
        return Rows(title + " (cannot read that table; these are row numbers)", size, number)
    found: Value = rows
    return Rows(title, size, lambda i: found[number(i)] if number(i) < size else "<no such row>")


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
    }.items():
        printers.add_printer(printer.__name__, f"^foldsort::{template}<.*>$", printer)
    gdb.printing.register_pretty_printer(gdb.current_objfile(), printers, replace=True)


register()
