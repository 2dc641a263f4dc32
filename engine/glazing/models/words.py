"""The words by which models name things, in English and the commonest other languages."""

import re


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


GLASS = _words(
    r"(?<!dou)glas(?!gow)|(?<!un)glaz|\bverre\b|\bvitr(?!eous|if)|vidri|vidro|\bvetr|cristal|\blasi|szk[lł]o"
    r"|\bmirrors?\b|\bspiegel\b|\bmiroir|polycarbonat|plexi|perspex|acrylic (?:sheet|panel)|\bigu\b"
    r"|\blow.?e\b|\b[ev]sg\b|стекл|玻璃|ガラス"
)
# These speak of glass in a door or a panel, but may be a brand of anything elsewhere.
GLASS_IN_A_UNIT = _words(r"\blites?\b|\bvision\b|\btempered\b|toughened")
# What has glass in its name and is no glazing.
FALSE_FRIEND = _words(
    r"(?:fib(?:er|re)|foam(?:ed)?|cellular|schaum|dens|hour|laine de|fibre de|fibra de|lana de)[ -]?"
    r"(?:glass?|verre|vidrio)|glass?[ -]?(?:fib\w*|wool|faser|woll?e?|vezel|mat\b|reinf\w*|mesh)"
    r"|glazed[ ,-]+(?:\w+ )?(?:tiles?|bricks?|ceramic|porcelain|terra ?cotta|cmu|masonry)"
    r"|(?:tiles?|bricks?|ceramic|porcelain|cmu)[ ,-]+glazed|\b(?:no|non|without)[ -](?:glass|glaz\w+)"
    r"|mirror[ -](?:finish|polish)\w*"
)
_FITTINGS = (
    r"frames?\b|framing|beads?\b|gasket|\bseal|sash|mullion|\bbars?\b|\bstops?\b|rahmen|leiste|spacer"
    r"|clamp|\bclips?\b|channel|\bshoe\b|holder|bracket|fitting|\bposts?\b|handle|\bpull\b|hinge|\btrim"
)
FITTING = _words(_FITTINGS)
GLASS_FITTING = _words(rf"gla(?:ss?|zing)[ -]?(?:{_FITTINGS})")
# What is drawn see-through, and is no glass.
CLEAR = _words(r"\bair\b|\bluft|\bwater\b|wasser|vapou?r|membrane|clearance|\bzone\b|\bvoid\b|insect|cavity")
FURNITURE = _words(
    r"\btables?\b|\bdesks?\b|chair|sofa|cabinet|cupboard|shel(?:f|ves|ving)|bookcase|show ?case|display case"
    r"|\blamps?\b|luminaire|pendant|chandelier|sconce|\blighting\b|light ?(?:fixture|fitting|bulb)|leuchte"
    r"|(?:ceiling|wall|down|spot|recessed|street) ?lights?\b|\btv\b|television|\bmonitor\b|projector|\boven\b"
    r"|microwave|\bvase\b|bottle|\bcars?\b|vehicle|\btrees?\b|\brpc\b|furniture|tisch\b|schrank"
)
BUILT_IN = _words(
    r"partition|guard|railing|balustrad|shower|dusch|enclosure|sky ?light|store ?front|curtain ?wall"
    r"|(?:^|\| )glass (?:wall|door|floor|roof)\b(?! ?(?:light|lamp|cabinet))"
    r"|refrigerat|cooler|elevator|\blift\b"
)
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

WINDOW = _words(r"\bwindows?\b|fenster|fen[eê]tre|ventana")
AROUND_A_WINDOW = _words(
    r"\btrim|\bsill|casing|surround|shutter|blind|shade|lintel|header|flashing|\bwell\b|\bseat|\bcurb|shaft"
    r"|frames?\b|mullion|muntin|handle|opening|bank\b|treatment|drape|curtains?\b(?! ?wall)"
)
FACADE = _words(r"curtain ?wall|store ?front")
PARTITION = _words(r"partition|trennwand|cloison")
MIRROR = _words(r"\bmirrors?\b|\bspiegel\b|\bmiroir")
DOOR = _words(r"\bdoors?\b|t(?:ü|ue)r\b|\bdeur\b|\bporte\b|puerta")
BESIDE_A_DOOR = _words(r"side ?l(?:ight|ite)|transom|fanlight|oberlicht|seitenteil")
SLIDING = _words(r"slid|fold|falt|pocket|by-?pass|schiebe|schuif|couliss|corred")
PATIO = _words(r"patio")
SHOWER_DOOR = _words(
    r"(?:shower|sauna|tub|steam room) ?(?:door|screen|enclosure)|door\W+shower|dusch(?:t|wand|kabine)"
)
SWINGING = _words(r"swing|acting|hinge|pivot|french|\bsingle|\bdouble|\bsgl\b|\bdbl\b|dreh")
OVERHEAD = _words(r"overhead|sectional|garage|roll|lifting")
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


def mentions_glass(text: str) -> bool:
    """For a door or a panel, where even a glazing bead is a sign of glass."""
    return bool(GLASS.search(FALSE_FRIEND.sub("", text)) or GLASS_IN_A_UNIT.search(text))


def names_glass(text: str) -> bool:
    return bool(GLASS.search(GLASS_FITTING.sub("", FALSE_FRIEND.sub("", text))))
