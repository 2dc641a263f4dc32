"""The words by which models name things, in English and the commonest other languages."""

import re


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


def spaced(name: str) -> str:
    """`M_BathTub2` as `M Bath Tub 2`, so that patterns can look for whole words."""
    return re.sub(r"_|(?<=[a-z])(?=[A-Z\d])", " ", name)


GLASS = _words(
    r"(?<!dou)(?<!fib(?:er|re))(?<!fib(?:er|re)[ -])glas(?!s?[ -]?(?:fib|wool|faser|wol))|(?<!un)glaz"
    r"|\bverre\b|\bvitr(?!eous|if)|vidri|vidro|\bvetr|cristal|\blasi|szk[lł]o|\bmirror\b"
    r"|\blites?\b|\bvision\b|polycarbonat|plexi|\bigu\b|\blow.?e\b|\b[ev]sg\b|стекл|玻璃|ガラス"
)
# "Glazing bead" is the style of a frame.
FRAME = _words(r"frame|bead|gasket|\bseal|sash|mullion|\bbars?\b|\bstops?\b|rahmen|leiste|spacer")
NO_MATERIAL = _words(r"^\W*$|default|unnamed|undefined|unknown|generic|by category|standard")
SOLID = _words(r"\bflush\b|\bsolid\b|\bopaque\b|\bunglazed\b")
SOLID_MATERIAL = _words(
    r"metal|alumin|steel|stahl|zinc|copper|wood|timber|holz|stone|granite|concrete|beton|brick|cement|gypsum"
)
SPANDREL = _words(r"spandrel|shadow ?box")

# A curtain wall is the handiest tool for drawing these too.
NO_WALL = _words(
    r"\bguards?\b|(?:guard|hand) ?rail|railing|balustrad|gel(?:ä|ae)nder|garde.?corps|shower|dusch"
    r"|glass floor|floor (?:glass|light)|walk.?(?:on|able)\b|begehbar"
)

SKYLIGHT = _words(r"sky ?light|roof ?(?:light|window)|dach\w*fenster|lichtkuppel|dakraam|lucern|velux")
ROOF = _words(r"roof|\bdach|\bdak\b|\btoit|cubierta")
TERRACE = _words(r"terra[cs]|balcon|balkon|patio|\bpav(?:er|ing)|roof ?deck")
FLOORING = _words(r"floor|carpet|boden|vloer")
NOT_A_ROOM = _words(r"roof|\bvoid|shaft|plenum|ceiling|open to|luftraum|\bvide\b|gross")
STAIR = _words(r"\bstair(?:s|case|way)?\b|\bsteps\b|treppe\b|escalier|escalera")
RAMP = _words(r"\bramp[ae]?s?\b")

WINDOW = _words(r"\bwindows?\b|fenster|fen[eê]tre|ventana|curtain ?wall|storefront")
WALL_GLASS = _words(r"mirror|shower|screen|partition|enclosure")
DOOR = _words(r"\bdoors?\b|t(?:ü|ue)r\b|\bdeur\b|\bporte\b|puerta")
BESIDE_A_DOOR = _words(r"side ?l(?:ight|ite)|transom|fanlight|oberlicht|seitenteil")
SLIDING = _words(r"slid|fold|falt|pocket|by-?pass|schiebe|schuif|couliss|corred")
PATIO = _words(r"patio")
SHOWER_DOOR = _words(r"shower ?(?:door|screen|enclosure)|door\W+shower|duscht")
SWINGING = _words(r"swing|hinge|pivot|french|\bsingle|\bdouble|\bsgl\b|\bdbl\b|dreh")
OVERHEAD = _words(r"overhead|sectional|garage|roll")
CLOSET = _words(r"closet|wardrobe")
REVOLVING = _words(r"revolv|karussell")
STORM = _words(r"\bstorm\b")
UNFRAMED = _words(r"frameless|unframed")

BATH = _words(
    r"\bbath\b(?! ?room)|\b(?:bath|hot)?tubs?\b|shower|whirlpool|jacuzzi|sauna|steam ?room"
    r"|wanne\b|dusch|douche|baignoire|ligbad|ducha|ba[ñn]era"
)
# What is named after a tub or shower, but does not show how far it reaches.
BATH_FITTING = _words(
    r"head|faucet|\btaps?\b|mixer|valve|drain|\brod\b|rail|curtain|seat|bench|\bbar\b|towel|\bmat\b"
    r"|cabinet|vanity|sink|basin|mirror|light|\bfan\b|door|screen|accessor|laundry"
)
SANITARY = _words(r"toilet|water closet|\bwc\b|lavatory|bidet|vanity|basin")
BATHROOM = _words(r"bath|shower|sauna|steam|\bspa\b|en.?suite|locker|\bbad|dusch|bain|ba[ñn]o")
