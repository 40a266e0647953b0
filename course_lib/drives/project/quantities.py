"""What the project adds to the quantities of its parts. Shaft 1 is the input, and shaft 2 the output."""

from dataclasses import replace

from course_lib.core.quantity import Quantity
from course_lib.drives import common
from course_lib.drives.gears import quantities as gears
from course_lib.drives.keys import quantities as keys
from course_lib.drives.shafts import quantities as shafts
from course_lib.language import tr


def _both(
    name: str, symbol: str, unit: str, english: tuple[str, str], czech: str, **limits: float
) -> dict[int, Quantity]:
    one = Quantity(name, symbol, unit, english[0], czech, low=limits.get("low", 1), high=limits.get("high", 1000))
    return {index: one.of(index, english[index - 1], f"{czech} {index}") for index in (1, 2)}


P, n1, n2, i = common.P, common.n1, common.n2, common.i
beta = replace(gears.beta, high=45)
Mk = {1: common.Mk1, 2: common.Mk2}
n = {1: n1, 2: n2}

kF_min = Quantity(
    "kF_min", "k_F,min", "", tr("least safety against breakage"), "nejmenší bezpečnost proti lomu zubu", high=20
)
kH_min = Quantity(
    "kH_min", "k_H,min", "", tr("least safety against pitting"), "nejmenší bezpečnost proti pittingu", high=20
)
a_room = Quantity("a_room", "a_min", "mm", tr("centre distance that the bearings need"), "nejmenší vzdálenost os")
a_bores = replace(a_room, name="a_bores", symbol="a_min,L")
b1 = Quantity("b1", "b_1", "mm", tr("face width of the pinion"), "šířka pastorku")
Ft_shaft = Quantity(
    "Ft_shaft", "F_tv", "N", tr("tangential force on the working circle"), "obvodová síla na valivé kružnici"
)

Mk_design = _both(
    "Mk_design",
    "M_kv",
    "N·m",
    (tr("design torque of shaft 1"), tr("design torque of shaft 2")),
    "výpočtový moment hřídele",
)
d_end = _both(
    "d_end",
    "d_k",
    "mm",
    (tr("diameter of the end of shaft 1"), tr("diameter of the end of shaft 2")),
    "průměr konce hřídele",
    low=7,
    high=130,
)
d_journal = _both(
    "d_journal",
    "d_L",
    "mm",
    (tr("diameter of shaft 1 in its bearings"), tr("diameter of shaft 2 in its bearings")),
    "průměr čepů hřídele",
    low=7,
)
d_seat = _both(
    "d_seat",
    "d_n",
    "mm",
    (tr("diameter of shaft 1 under the pinion"), tr("diameter of shaft 2 under the wheel")),
    "průměr pod nábojem kola",
    low=7,
    high=130,
)
l_hub = _both(
    "l_hub", "l_n", "mm", (tr("length of the pinion's hub"), tr("length of the wheel's hub")), "délka náboje kola"
)
l_key_end = _both(
    "l_key_end",
    "l_e",
    "mm",
    (tr("length of the key in the end of shaft 1"), tr("length of the key in the end of shaft 2")),
    czech="délka pera na konci hřídele",
)
l_key_hub = _both(
    "l_key_hub",
    "l_h",
    "mm",
    (tr("length of the pinion's key"), tr("length of the wheel's key")),
    czech="délka pera pod kolem",
)
F_end = _both(
    "F_end",
    "Q",
    "N",
    (tr("pull of a belt or chain on the end of shaft 1"), tr("pull of a belt or chain on the end of shaft 2")),
    czech="síla na konci hřídele",
    low=-1e7,
    high=1e7,
)
rim = Quantity("rim", "s_v", "mm", tr("steel between the keyway and the roots"), "tloušťka věnce", low=common.SIGNED)
Df, m = gears.Df, gears.m
bore, key_height = replace(shafts.d, name="bore", symbol="d_n"), keys.t1
inner_face = Quantity(
    "inner_face", "l_0", "mm", tr("from the gear's middle to a bearing"), "vzdálenost ložiska od kola"
)
centre = Quantity("centre", "a_L", "mm", tr("from a bearing's outer face to its load centre"), "poloha působiště")
misfits = Quantity("misfits", "n_x", "", tr("number of parts that do not fit"), "počet kolizí", low=0, whole=True)
L10h_min = Quantity("L10h_min", "L_10h,min", "h", tr("shortest life of the four bearings"), "nejkratší trvanlivost")

L_box = Quantity("L_box", "L_s", "mm", tr("length of the housing"), "délka skříně")
B_box = Quantity("B_box", "B_s", "mm", tr("width of the housing"), "šířka skříně")
H_box = Quantity("H_box", "H_s", "mm", tr("height of the housing"), "výška skříně")
wall = Quantity("wall", "s_s", "mm", tr("thickness of the wall"), "tloušťka stěny")
sump = Quantity("sump", "h_d", "mm", tr("gap under the wheel"), "mezera pod kolem")
dip = Quantity("dip", "h_p", "mm", tr("depth to which the wheel dips"), "hloubka ponoru kola")
V_oil = Quantity("V_oil", "V", "l", tr("oil in the bath"), "objem olejové náplně", digits=2)
S_needed = Quantity("S_needed", "S_min", "m²", tr("surface that would shed all the heat"), "potřebný povrch skříně")
