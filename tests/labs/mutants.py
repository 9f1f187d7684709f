"""Small mistakes, made by machine in a lab's solution. mutate.py puts them to the checks."""

import re
from collections import namedtuple

Mutant = namedtuple("Mutant", "change source")
Statement = namedtuple("Statement", "start end block")

TOKEN = re.compile(r'#.*|//.*|"[^"]*"|\d[\d.]*|\w+|->|\+\+|--|&&|\|\||[-+*/<>=!]=|\S')
TYPE = r"(?:static |const )*(?:bool|int|float|double|GL[a-z]+|[A-Z][a-z]\w*) \**\w+"

# Each word of a ring is put in place of the one before it.
RINGS = """+ -, * /, && ||, ++ --, true false, fmin fmax, x y z, a b c, u v w, n f, low high,
    width height, front back, left right, top bottom, z_near z_far, color depth, eye forward,
    vec3_add vec3_sub, DISJOINT CONTAINED INTERSECTING SURROUNDING, glEnable glDisable,
    GL_TRUE GL_FALSE, GL_CW GL_CCW, GL_LESS GL_GREATER, GL_SRC_ALPHA GL_ONE_MINUS_SRC_ALPHA,
    GL_COLOR_BUFFER_BIT GL_DEPTH_BUFFER_BIT, GL_LOWER_LEFT GL_UPPER_LEFT,
    GL_ZERO_TO_ONE GL_NEGATIVE_ONE_TO_ONE, GL_DEPTH_ATTACHMENT GL_COLOR_ATTACHMENT0"""
SWAPS = {"<": ["<=", ">"], ">": [">=", "<"], "<=": ["<", ">="], ">=": [">", "<="],
         "==": ["!=", "="], "!=": ["=="], "!": [""], "|": ["||", "&"], "+=": ["=", "-="]}
for ring in map(str.split, RINGS.split(",")):
    SWAPS.update({word: [after] for word, after in zip(ring, ring[1:] + ring[:1])})


def one_line(text):
    return " ".join(text.split())


def replaced(source, start, end, new):
    """The change is told by the line that it makes, with the new text in brackets."""
    before = source[source.rfind("\n", 0, start) + 1:start]
    after = source[end:source.find("\n", end)]
    return Mutant(one_line(f"{before}«{new}»{after}"), source[:start] + new + source[end:])


def changed_tokens(source):
    for token in TOKEN.finditer(source):
        word, (start, end) = token[0], token.span()
        if source.count("{", 0, start) == source.count("}", 0, start):
            continue  # outside every function
        news = SWAPS.get(word, [])
        if word[0].isdigit():
            news = [f"{float(word) + 1:g}", f"{float(word) - 1:g}" if float(word) >= 1 else "0"]
        for new in news:
            if new != word:
                yield replaced(source, start, end, new)


def dropped_parts(source):
    """An initial value, or one term of a condition."""
    for found in re.finditer(TYPE + r"( = [^;]*);", source):
        if not re.search(r", \w+ = ", found[1]):
            yield replaced(source, *found.span(1), "")
    term = r"[\w.\[\]]+(?: [<>=]=? [\w.\[\]>-]+)?"
    for pattern in [rf"(?<=\(){term} (&&|\|\|) ", rf" (&&|\|\|) {term}"]:
        for found in re.finditer(pattern, source):
            yield replaced(source, *found.span(), "")


def statements(source):
    """Those that declare nothing. One with a block of its own is taken whole too."""
    blocks, start, depth = [], None, 0
    for token in TOKEN.finditer(source):
        word = token[0]
        if word.startswith(("#", "//")):
            continue
        start = token.start() if start is None else start
        in_value = depth > 0 or word == "{" and not source[:token.start()].endswith((") ", "else "))
        if word in "([" or word == "{" and in_value:
            depth += 1
        elif word in ")]" or word == "}" and in_value:
            depth -= 1
        elif word == "{":
            blocks.append(start)
            start = None
        elif word == "}":
            opening = blocks.pop()
            if blocks:
                yield Statement(opening, token.end(), blocks[-1])
            start = None
        elif word in ";:" and depth == 0 and (word == ";" or source.startswith("case", start)):
            if blocks and word == ";" and not re.match(TYPE, source[start:]):
                yield Statement(start, token.end(), blocks[-1])
            start = None


def dropped_and_moved(source):
    """Each goes past its neighbours, to the ends of its block, and between setup() and draw()."""
    found = list(statements(source))
    frames = {match.start() for match in re.finditer(r"void (setup|draw)\(", source)}

    def name(statement):
        text = one_line(source[statement.start:statement.end]).split(" {")[0]
        twins = [other for other in found if source.startswith(text, other.start)]
        return text if len(twins) < 2 else f"{text} #{twins.index(statement) + 1}"

    for one in found:
        text = source[one.start:one.end]
        without = source[:one.start] + " " * len(text) + source[one.end:]
        yield Mutant(f"without {name(one)}", without)
        block = [other for other in found if other.block == one.block]
        place = block.index(one)
        others = [block[0], *block[max(place - 1, 0):place + 2], block[-1]]
        if one.block in frames:
            across = [other for other in found if other.block in frames - {one.block}]
            others += across[:1] + across[-1:]
        for other in others:
            if other != one and not source.startswith("switch", one.block):
                word, at = ("after", other.end) if other > one else ("before", other.start)
                yield Mutant(f"{name(one)} {word} {name(other)}",
                             without[:at] + text + without[at:])


def mutants(source):
    """No two are the same program, none is the solution, and none changes the given part."""
    seen = {tuple(TOKEN.findall(source))}
    given = re.search(r"// ---- Given\..*// ---- Yours\.|\Z", source, re.DOTALL)[0]
    for make in [dropped_and_moved, dropped_parts, changed_tokens]:
        for mutant in make(source):
            tokens = tuple(TOKEN.findall(mutant.source))
            if tokens not in seen and given in mutant.source:
                seen.add(tokens)
                yield mutant
