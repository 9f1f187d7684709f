"""A release's headers as a list of declarations, and C that compiles only if they all still hold.

A line of the record is `KIND NAME: TEXT`, and belongs to the last `header` above it.

    header    what it includes
    struct    its fields in order, as `name=type`; so is a union
    typedef   its type
    constant  its value
    macro     its text, or nothing if it takes arguments
    base, scene, harness...
              the type of a function or a variable, which links through hsr::KIND
    inline    the same, for one that needs no library
"""

import json
import re
import subprocess

# One thing that each header from elsewhere gives.
SAMPLES = {"<cglm/struct.h>": "vec3s", "<float.h>": "DBL_MAX", "<glad/gl.h>": "GLuint",
           "<math.h>": "double_t", "<stdarg.h>": "va_list", "<stdatomic.h>": "atomic_int",
           "<stdbool.h>": "bool", "<stddef.h>": "max_align_t", "<stdint.h>": "uint_least8_t",
           "<stdlib.h>": "div_t", "<string.h>": "&strlen"}

# Each has a CellKind of its own, so these two have never gone into one file. Their folders
# depend on the release.
CLASHING = ("/table.h", "/z_fast_keys.h")


def output(*words, **more):
    return subprocess.check_output(list(map(str, words)), text=True, **more)


def read_includes(folder):
    """{header: what it includes}, of hsr's own headers."""
    names = sorted(str(path.relative_to(folder)) for path in folder.rglob("*.h")
                   if path.parent.name not in ("glad", "KHR"))
    return {name: [other for other in re.findall(r'#include "?(<.*>|[^"]*)',
                                                 (folder / name).read_text(encoding="utf-8"))
                   if other in names or other in SAMPLES] for name in names}


def reached(start, links):
    """All that it leads to, directly or not. That takes in itself only by a circle."""
    found = list(dict.fromkeys(links[start]))
    for name in found:
        found += [other for other in dict.fromkeys(links.get(name, ())) if other not in found]
    return found


def largest_sets(includes):
    """Of headers that go into one file."""
    return [[name for name in includes
             if not any(other.endswith(left_out) for other in (name, *reached(name, includes)))]
            for left_out in CLASHING]


def type_of(node):
    text = re.sub(r" __attribute__\(\(.*\)\)", "", node["type"]["qualType"])
    return text.replace("struct __va_list_tag *", "va_list").replace("_Bool", "bool")


def fields(record, name):
    """The record's line, and those of each struct and enum without a name inside it."""
    own, lines, inner = [], [], None
    for node in record.get("inner", []):
        if node["kind"] == "RecordDecl":
            inner = node
        elif node["kind"] == "EnumDecl":
            inner = None
            lines += describe([node], {})
        elif node["kind"] == "FieldDecl":
            field, kind = node["name"], type_of(node)
            if "(unnamed" in kind:
                if inner:
                    lines += fields(inner, f"{name}.{field}" + "[0]" * kind.endswith(("]", "*")))
                kind = ""
            own.append(f"{field}={kind}")
    return [f"{record['tagUsed']} {name}: {'; '.join(own)}", *lines]


def describe(nodes, libraries):
    for node, following in zip(nodes, [*nodes[1:], {}]):
        kind, name = node["kind"], node.get("name")
        if kind == "RecordDecl" and node.get("completeDefinition"):
            yield from fields(node, f"struct {name}" if name else following["name"])
        elif kind == "EnumDecl":
            value = -1
            for constant in node["inner"]:
                given = re.search(r"'value': '(-?\d+)'", str(constant))
                value = int(given[1]) if given else value + 1
                yield f"constant {constant['name']}: {value}"
        elif kind == "TypedefDecl":
            is_tagless = (type_of(node) in (f"struct {name}", f"union {name}", f"enum {name}")
                          and node["type"].get("desugaredQualType") == name)
            yield f"typedef {name}: {name if is_tagless else type_of(node)}"
        elif kind in ("FunctionDecl", "VarDecl") and not node.get("isImplicit"):
            yield f"{libraries.get(name, 'inline')} {name}: {type_of(node)}"


def scan(include, names, libraries):
    """The lines of each of these headers, by Clang."""
    source = output("clang", "-E", "-dD", "-std=c11", f"-I{include}", "-DCGLM_ALL_UNALIGNED",
                    "-DCGLM_USE_ANONYMOUS_STRUCT=1", "-xc", "-",
                    input="".join(f'#include "{name}"\n' for name in names))

    # Clang's tree seldom names a file, so each header's lines are found by their offsets.
    lines, plain, owners, owner = {name: [] for name in names}, "", [], None
    for line in source.splitlines():
        if marker := re.match(r'# \d+ "(.*)"', line):
            owner = marker[1].removeprefix(f"{include}/")
            owners.append((len(plain), owner))
        elif macro := re.match(r"#define (\w+)(?:\(.*| ?(.*))", line):
            lines.get(owner, []).append(f"macro {macro[1]}: {macro[2] or ''}")
        elif not line.startswith("#"):
            plain += line + "\n"
    tree = json.loads(output("clang", "-fsyntax-only", "-w", "-std=c11", "-Xclang",
                             "-ast-dump=json", "-xcpp-output", "-", input=plain))
    nodes = {name: [] for name in names}
    for node in tree["inner"]:
        at = node["loc"].get("offset", -1)
        while owners and owners[0][0] <= at:
            owner = owners.pop(0)[1]
        nodes.get(owner if at >= 0 else None, []).append(node)

    return {name: [*dict.fromkeys(lines[name]), *describe(nodes[name], libraries)]
            for name in names}


def record(prefix):
    include = prefix / "include/hsr"
    libraries = {line.split()[0]: library.stem.removeprefix("libhsr_")
                 for library in prefix.glob("lib*/hsr/*.a")
                 for line in output("nm", "-gP", "--defined-only", library).splitlines()}
    includes = read_includes(include)
    lines = {}
    for names in largest_sets(includes):
        lines.update(scan(include, names, libraries))
    return "".join(line.rstrip() + "\n" for name, included in includes.items()
                   for line in [f"header {name}: {' '.join(included)}", *lines[name]])


def read(text):
    """{header: [(kind, name, text), ...]}, of which the first is the header's own line."""
    headers = {}
    for line in text.splitlines():
        entry = re.fullmatch(r"(\w+) ([^:]+): ?(.*)", line).groups()
        if entry[0] == "header":
            entries = headers[entry[1]] = []
        entries.append(entry)
    return headers


def includes_of(headers):
    return {name: entries[0][2].split() for name, entries in headers.items()}


def claims(kind, name, text):
    """Lines of C. They take structs to be packed, so that no field can hide in padding."""
    def claim(condition, what):
        return f'_Static_assert({condition}, "{what} has changed");'

    def has_type(thing, kind, what):
        return claim(f"__builtin_types_compatible_p(__typeof__({thing}) *, __typeof__({kind}) *)",
                     f"the type of {what}")

    if kind in ("struct", "union"):
        outer, *path = name.split(".")
        whole = ".".join([f"(*({outer} *)0)", *path])
        end = "0"
        for field, field_type in (field.split("=") for field in text.split("; ")):
            start = f"__builtin_offsetof(__typeof__({whole}), {field})"
            yield claim(f"{start} == {end}", f"the place of {name}.{field}")
            if field_type:
                yield has_type(f"{whole}.{field}", field_type, f"{name}.{field}")
            if kind == "struct":
                end = f"{start} + sizeof {whole}.{field}"
    elif kind == "constant":
        yield claim(f"{name} == {text}", f"the value of {name}")
    elif kind == "macro":
        yield f"#ifndef {name}\n#error {name} is gone\n#endif"
        if text:
            yield f"#define {name} {text}"  # which is refused unless it is the same
    elif kind != "header":
        yield has_type(name, text, name)


def header_test(header, headers):
    """C that includes this header alone."""
    lines = ["#pragma pack(1)", f'#include "{header}"']
    for name in [header, *reached(header, includes_of(headers))]:
        if name in SAMPLES:
            lines.append(f'_Static_assert(sizeof({SAMPLES[name]}), "");')
        else:
            lines += [line for entry in headers[name] for line in claims(*entry)]
    return "\n".join(lines) + "\n"


def link_test(library, headers):
    """A program that needs every function and variable of the library."""
    symbols = [(header, name) for header, entries in headers.items()
               for kind, name, _ in entries if kind == library]
    return "".join([*(f'#include "{header}"\n' for header in dict(symbols)),
                    "const void *volatile needed[] = {\n",
                    *(f"    __extension__(const void *)&{name},\n" for _, name in symbols),
                    "};\nint main(void) { return !needed[0]; }\n"])
