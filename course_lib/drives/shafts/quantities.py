"""Quantities of shafts. The index o is for bending (ohyb) and k for torsion (krut)."""

from dataclasses import replace
from functools import partial

from course_lib.core.quantity import Quantity
from course_lib.drives import common
from course_lib.drives.gears.strength import quantities as gear
from course_lib.language import tr, tr_in

_force = partial(Quantity, low=-1e9, high=1e9)
_moment = partial(Quantity, low=0, high=1e9)
_stress = partial(Quantity, low=0)

P, n = common.P, common.n
Mk = replace(common.Mk, low=0, high=1e9)
tau_D = Quantity("tau_D", "τ_Dk", "MPa", tr("allowed torsional stress"), "dovolené napětí v krutu", low=1, high=2000)
sigma_D = Quantity("sigma_D", "σ_Do", "MPa", tr("allowed bending stress"), "dovolené napětí v ohybu", low=1, high=2000)
alpha0 = Quantity("alpha0", "α_0", "", tr("weight of the torque"), "Bachův součinitel", low=0.1, high=2)
d_min = Quantity("d_min", "d_min", "mm", tr("first diameter"), "předběžný průměr hřídele", digits=4, role="diameter")
d_end = Quantity("d_end", "d_k", "mm", tr("diameter of the shaft's end"), "průměr konce hřídele", low=7, high=500)
l_end = Quantity("l_end", "l_k", "mm", tr("length of the shaft's end"), "délka konce hřídele")

# The loads
Ft, Fr, Fa = replace(gear.Ft, low=0, high=1e9), replace(gear.Fr, low=0, high=1e9), gear.thrust
D_gear, span, place = gear.D, gear.span, replace(gear.place, symbol="l_A", low=0)
FAt, FAr, FBt, FBr, FA, FB, Mred = gear.FAt, gear.FAr, gear.FBt, gear.FBr, gear.FA, gear.FB, gear.Mred
Mo_max = replace(gear.Mo, name="Mo_max", symbol="M_o,max", high=1e9)
Qt = _force("Qt", "Q_t", "N", tr("force on the end, along the tangential force"), "síla na převislém konci, obvodová")
Qr = _force("Qr", "Q_r", "N", tr("force on the end, along the radial force"), "síla na převislém konci, radiální")
overhang = Quantity("overhang", "l_Q", "mm", tr("distance from bearing B to the end's force"), "vyložení", high=1e5)
x = Quantity("x", "x", "mm", tr("distance of the section from bearing A"), "poloha průřezu", low=common.SIGNED)
Mo_left = _moment(
    "Mo_left", "M_oL", "N·m", tr("moment at the gear, on the side of A"), czech="ohybový moment vlevo od kola"
)
Mo_right = _moment(
    "Mo_right", "M_oP", "N·m", tr("moment at the gear, on the side of B"), czech="ohybový moment vpravo od kola"
)
Mo_B = _moment("Mo_B", "M_oB", "N·m", tr("moment at bearing B"), "ohybový moment v ložisku B")
Mo = _moment("Mo", "M_o", "N·m", tr("bending moment"), "ohybový moment", iso="M_b")

# The steel
Rm0 = Quantity("Rm0", "R_m0", "MPa", tr("tensile strength of a thin bar"), "mez pevnosti vzorku", low=100, high=3000)
Re0 = Quantity("Re0", "R_e0", "MPa", tr("yield strength of a thin bar"), "mez kluzu vzorku", low=50, high=3000)
d_blank = Quantity("d_blank", "d_ef", "mm", tr("diameter at the heat treatment"), "průměr polotovaru", high=1e4)
K1m = Quantity("K1m", "K_1m", "", tr("size factor for the tensile strength"), "součinitel velikosti pro mez pevnosti")
K1e = Quantity("K1e", "K_1e", "", tr("size factor for the yield strength"), "součinitel velikosti pro mez kluzu")
Rm = Quantity("Rm", "R_m", "MPa", tr("tensile strength at this size"), "mez pevnosti v tahu")
Re = Quantity("Re", "R_e", "MPa", tr("yield strength at this size"), "mez kluzu")
fall = Quantity("fall", "c", "", tr("loss of strength for ten times the size"), "pokles pevnosti s velikostí")
d_ref = Quantity("d_ref", "d_B", "mm", tr("diameter of the test piece"), "průměr vzorku")
d_last = Quantity("d_last", "d_max", "mm", tr("diameter at which the loss ends"), "mezní průměr")

# A section
d = Quantity("d", "d", "mm", tr("diameter at the notch"), "průměr v místě vrubu", low=1, high=1e4, role="diameter")
D = Quantity("D", "D", "mm", tr("diameter beside the notch"), "větší průměr", low=1, high=1e4, role="diameter")
r = Quantity("r", "r", "mm", tr_in("of a shaft", "radius of the fillet"), "poloměr zaoblení", low=0.01, high=1e3)
t = Quantity("t", "t", "mm", tr("depth of the notch"), "hloubka vrubu")
Rz = Quantity("Rz", "R_z", "µm", tr_in("of a shaft", "roughness"), "drsnost povrchu", low=1, high=200)
Mo_mean = _moment("Mo_mean", "M_om", "N·m", tr("steady part of the bending moment"), "střední ohybový moment")
Mk_swing = _moment("Mk_swing", "M_ka", "N·m", tr("amplitude of the torque"), "amplituda krouticího momentu")
peak = Quantity("peak", "K_p", "", tr("peak load over running load"), "součinitel přetížení", low=1, high=20)
sigma_a = _stress("sigma_a", "σ_a", "MPa", tr("amplitude of the bending stress"), "amplituda napětí v ohybu")
sigma_m = _stress("sigma_m", "σ_m", "MPa", tr("mean bending stress"), "střední napětí v ohybu")
tau_a = _stress("tau_a", "τ_a", "MPa", tr("amplitude of the torsional stress"), "amplituda napětí v krutu")
tau_m = _stress("tau_m", "τ_m", "MPa", tr("mean torsional stress"), "střední napětí v krutu")
sigma_mv = _stress("sigma_mv", "σ_mv", "MPa", tr("equivalent mean stress"), "redukované střední napětí")
tau_mv = _stress("tau_mv", "τ_mv", "MPa", tr("equivalent mean stress in torsion"), "redukované střední napětí v krutu")
alpha_b = Quantity("alpha_b", "α_o", "", tr("stress concentration in bending"), "součinitel tvaru v ohybu")
alpha_t = Quantity("alpha_t", "α_k", "", tr("stress concentration in torsion"), "součinitel tvaru v krutu")
phi = Quantity("phi", "φ", "", tr("addition for a low shoulder"), "opravný součinitel gradientu napětí", low=0)
beta0_b = Quantity("beta0_b", "β_0o", "", tr("notch factor of the test piece in bending"), "součinitel vrubu vzorku")
beta0_t = Quantity(
    "beta0_t", "β_0k", "", tr("notch factor of the test piece in torsion"), "součinitel vrubu vzorku v krutu"
)
beta_b = Quantity("beta_b", "β_o", "", tr("notch factor in bending"), "součinitel vrubu v ohybu", low=1, high=20)
beta_t = Quantity("beta_t", "β_k", "", tr("notch factor in torsion"), "součinitel vrubu v krutu", low=1, high=20)
K2 = Quantity("K2", "K_2", "", tr("size factor of the section"), "součinitel velikosti průřezu")
KF_b = Quantity("KF_b", "K_Fo", "", tr("surface factor in bending"), "součinitel jakosti povrchu v ohybu")
KF_t = Quantity("KF_t", "K_Fk", "", tr("surface factor in torsion"), "součinitel jakosti povrchu v krutu")
sigma_W = Quantity(
    "sigma_W", "σ*_c", "MPa", tr("fatigue limit of the section in bending"), "mez únavy součásti v ohybu"
)
tau_W = Quantity("tau_W", "τ*_c", "MPa", tr("fatigue limit of the section in torsion"), "mez únavy součásti v krutu")
psi_b = Quantity("psi_b", "ψ_o", "", tr("weight of the mean stress in bending"), "součinitel citlivosti v ohybu")
psi_t = Quantity("psi_t", "ψ_k", "", tr("weight of the mean stress in torsion"), "součinitel citlivosti v krutu")
gamma = Quantity("gamma", "γ", "", tr("rise of the yield point at a notch"), "součinitel zvýšení meze kluzu")
sigma_Y = Quantity("sigma_Y", "σ*_K", "MPa", tr("yield point of the section in bending"), "mez kluzu součásti v ohybu")
tau_Y = Quantity("tau_Y", "τ*_K", "MPa", tr("yield point of the section in torsion"), "mez kluzu součásti v krutu")
sigma_A = _stress("sigma_A", "σ_A", "MPa", tr("amplitude that it bears in bending"), "mezní amplituda v ohybu")
tau_A = _stress("tau_A", "τ_A", "MPa", tr("amplitude that it bears in torsion"), "mezní amplituda v krutu")
S_fatigue = Quantity("S_fatigue", "S_D", "", tr("safety against fatigue"), "bezpečnost proti únavě", low=0, digits=3)
S_yield = Quantity("S_yield", "S_K", "", tr("safety against yielding"), "bezpečnost k mezi kluzu", digits=3)
S_min = Quantity("S_min", "S_min", "", tr("least safety of a shaft"), "nejmenší bezpečnost hřídele", low=1, high=20)
