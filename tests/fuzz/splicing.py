"""Changes an input by whole words and lines, so that many results get past the first check."""

import re

HARD = [
    b"1e999999999 in",
    b"1/0 in",
    b"9" * 5000,
    b"(" * 5000,
    b"[" * 5000,
    b"\0",
    b"\xff\xfe",
    b'"',
    b"\n",
    b"none",
]


def spliced(random, data, samples):
    piece = random.choice([rb"[\w.]+|\s+|.", rb"[\w.]+|\s+|.", rb"[^\n]*\n|.+"])
    pieces, spare = (re.findall(piece, text, re.DOTALL) for text in (data, random.choice(samples)))
    for _ in range(random.randint(1, 3)):
        at = random.randrange(len(pieces) + 1)
        source = random.choice([spare, spare, spare, HARD, [b""]])
        pieces[at : at + random.randint(0, 2)] = [random.choice(source)]
    return b"".join(pieces)
