"""Rewrites an RGB PNG with a palette of 256 colours, which takes about a third of the bytes.

The pictures are flat colours, text and a few ramps, so they need no dithering.
"""

import math
import struct
import zlib
from collections import Counter
from itertools import accumulate

SIGNATURE = b"\x89PNG\r\n\x1a\n"
RGB, PALETTE = 2, 3  # PNG's colour types
MOST_COLORS = 256
REFINEMENTS = 4

Color = tuple[int, ...]
Weights = dict[Color, float]


def unfilter(kind: int, row: bytes, above: bytes) -> bytes:
    if kind == 0:
        return row
    if kind == 1:
        plain = bytearray(row)
        for channel in range(3):
            plain[channel::3] = bytes(total & 255 for total in accumulate(row[channel::3]))
        return bytes(plain)
    if kind == 2:
        return bytes((a + b) & 255 for a, b in zip(row, above)) if any(row) else above
    raise ValueError(f"hsr does not write PNG filter {kind}")


def read_rgb(png: bytes) -> list[list[Color]]:
    width, height, bits, color_type = struct.unpack(">IIBB", png[16:26])
    if not png.startswith(SIGNATURE) or (bits, color_type) != (8, RGB):
        raise ValueError("not an 8-bit RGB PNG")
    packed, at = b"", len(SIGNATURE)
    while at < len(png):
        length, kind = struct.unpack(">I4s", png[at:at + 8])
        packed += png[at + 8:at + 8 + length] if kind == b"IDAT" else b""
        at += 12 + length
    raw, stride = zlib.decompress(packed), 3 * width + 1
    rows: list[list[Color]] = []
    row = bytes(3 * width)
    for start in range(0, height * stride, stride):
        row = unfilter(raw[start], raw[start + 1:start + stride], row)
        rows.append(list(zip(row[0::3], row[1::3], row[2::3])))
    return rows


def mean(group: Weights) -> Color:
    total = sum(group.values())
    return tuple(round(sum(color[axis] * weight for color, weight in group.items()) / total)
                 for axis in range(3))


def spread(group: Weights) -> tuple[float, int]:
    """Its squared error about its mean, and the channel that has most of that."""
    centre = mean(group)
    errors = [sum(weight * (color[axis] - centre[axis]) ** 2 for color, weight in group.items())
              for axis in range(3)]
    return sum(errors), errors.index(max(errors))


def split(weights: Weights, count: int) -> list[Weights]:
    """Halves the group with the most error until there are `count`. It needs that many colours."""
    groups = [(spread(weights), weights)]
    while len(groups) < count:
        groups.sort(key=lambda each: each[0])
        (_, axis), group = groups.pop()
        cut = min(mean(group)[axis], max(color[axis] for color in group) - 1)
        for is_low in (True, False):
            half = {color: group[color] for color in group if (color[axis] <= cut) == is_low}
            groups.append((spread(half), half))
    return [group for _, group in groups]


def nearest(palette: list[Color], color: Color) -> int:
    distances = [math.dist(color, entry) for entry in palette]
    return distances.index(min(distances))


def choose_palette(counts: Counter[Color]) -> list[Color]:
    if len(counts) <= MOST_COLORS:
        return sorted(counts)
    # Large flat areas keep their very colour.
    least = sum(counts.values()) / 500
    exact = [color for color, count in counts.most_common(MOST_COLORS // 4) if count >= least]
    # The root lets a small shaded thing count for something beside a large one.
    weights = {color: math.sqrt(count) for color, count in counts.items() if color not in exact}
    free = [mean(group) for group in split(weights, MOST_COLORS - len(exact))]
    for _ in range(REFINEMENTS):
        palette = exact + free
        groups: list[Weights] = [{} for _ in palette]
        for color, weight in weights.items():
            groups[nearest(palette, color)][color] = weight
        free = [mean(group) if group else old for group, old in zip(groups[len(exact):], free)]
    return sorted(exact + free)


def chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def with_palette(png: bytes) -> bytes:
    rows = read_rgb(png)
    counts: Counter[Color] = Counter()
    for row in rows:
        counts.update(row)
    palette = choose_palette(counts)
    index = {color: nearest(palette, color) for color in counts}
    raw = b"".join(b"\0" + bytes(map(index.__getitem__, row)) for row in rows)  # unfiltered
    header = struct.pack(">IIBBBBB", len(rows[0]), len(rows), 8, PALETTE, 0, 0, 0)
    return (SIGNATURE + chunk(b"IHDR", header) + chunk(b"PLTE", b"".join(map(bytes, palette))) +
            chunk(b"IDAT", zlib.compress(raw, 9)) + chunk(b"IEND", b""))
