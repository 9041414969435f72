import json
import pickle
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import gdstk
import nbclient
import nbformat
import numpy as np
import pytest
import scipy.optimize

import huygens

FILM = huygens.example("anti-reflection")
DIRECTOR = {
    "version": 1,
    "units": {"length": "mm", "frequency": "GHz"},
    "domain": {"size": [80, 70], "cell": 1.5},
    "objects": [
        {
            "shape": "design",
            "center": [2, 1],
            "size": [20, 36],
            "materials": ["vacuum", {"epsilon": 2.5}],
            "min_feature": 7,
        }
    ],
    "sources": [{"type": "point", "position": [-18, 0]}],
    "monitors": {"far": {"type": "far_field", "frequencies": [10]}},
    "goal": {"maximize": "far.directivity@0deg"},
}
ENDLESS = FILM | {"domain": FILM["domain"] | {"cell": 0.5, "size": [2400, 200]}}


def airy(thickness, index, wavelength):
    outer, inner = (1 - index) / (1 + index), (index - 1.52) / (index + 1.52)
    turn = np.exp(-4j * np.pi * index * thickness / wavelength)
    return abs((outer + inner * turn) / (1 + outer * inner * turn)) ** 2


def test_a_dict_a_text_a_path_and_a_link_give_the_same_arrays(tmp_path):
    path = tmp_path / "плівка.json"
    path.write_text(json.dumps(FILM))
    forms = [FILM, json.dumps(FILM), path, str(path), huygens.link(FILM, "https://example.org/")]
    first, *others = (huygens.run(form, {"t": np.float64(80)})["monitors"]["glass"] for form in forms)
    assert first["reflectance"] == pytest.approx(airy(80, 1.38, first["wavelengths"]), abs=1e-3)
    assert all(np.array_equal(first["reflectance"], other["reflectance"]) for other in others)


def test_numpy_goes_in_and_blocks_come_out():
    scene = DIRECTOR | {"objects": []}
    scene["monitors"] = {"far": {"type": "far_field", "frequencies": np.linspace(2.9, 3.1, 3)}}
    result = pickle.loads(pickle.dumps(huygens.run(scene)))
    assert (result["monitors"]["far"]["directivity"].shape, result["warnings"], result.hertz) == ((3, 360), [], 1e9)


@pytest.mark.parametrize(
    ("call", "place"),
    [
        (lambda: huygens.run(FILM | {"domain": {"size": [-1, 1]}}), "domain.size[0]"),
        (lambda: huygens.check("missing.json"), "missing.json"),
        (lambda: huygens.optimize(huygens.example("cardioid") | {"goal": {}}), "goal"),
        (lambda: huygens.Problem(FILM), "objects"),
        (lambda: huygens.Problem(DIRECTOR).cost([0.5]), "pixels"),
    ],
)
def test_a_refusal_has_its_place(call, place):
    with pytest.raises(huygens.ScenarioError) as caught:
        call()
    error = pickle.loads(pickle.dumps(caught.value))
    assert str(error) == f"{place}: {error.cause}. {error.cure}."


def test_a_doubtful_result_warns():
    with pytest.warns(huygens.ResultWarning):
        assert huygens.run(FILM | {"stop": {"max_steps": 300}})["warnings"]


def test_a_sweep_has_an_axis_for_each_parameter_and_outlasts_a_failure():
    with pytest.warns(huygens.ResultWarning, match="2 of 6 points failed"):
        found = huygens.sweep(FILM, {"t": [-50, 60, 100], "n": "1.2:1.4:2"}, "glass.reflectance@550nm")
    [numbers] = found.numbers.values()
    assert numbers[1:] == pytest.approx(airy(found.axes["t"][1:, None], found.axes["n"], 550), abs=1e-3)
    assert np.isnan(numbers[0]).all() and list(found.failures) == [(0, 0), (0, 1)]


def test_a_search_by_trial_finds_the_quarter_wave():
    best = huygens.optimize(FILM, vary={"t": (60, 160)}, runs=30)
    assert best.parameters["t"] == pytest.approx(550 / 4 / 1.38, abs=4)
    assert best.value == best.history.min() and best.scenario["parameters"]["t"]["value"] == best.parameters["t"]


def test_verify_reports_on_three_grids():
    report = huygens.verify(FILM, finest=1.5, second_solver=False)
    assert len(report["grids"]) >= 3 and report["numbers"]


def test_scipy_drives_the_gradient():
    problem = huygens.Problem(DIRECTOR)
    pixels = problem.start.reshape(problem.shape)
    value, gradient = problem.value_and_gradient(pixels)
    step = 0.01 * gradient / abs(gradient).max()
    ahead, behind = (problem.value_and_gradient(pixels + way * step)[0] for way in (1, -1))
    assert (ahead - behind) / 2 == pytest.approx((gradient * step).sum(), rel=0.01)
    found = scipy.optimize.minimize(problem.cost, problem.start, jac=True, bounds=problem.bounds, options={"maxfun": 8})
    assert -found.fun > 1.2 * value


def test_a_design_is_its_polygons_in_the_scenario_and_in_gdsii(tmp_path):
    best = huygens.optimize(DIRECTOR, runs=40)
    assert best.value == huygens.run(best.scenario)["monitors"]["far"]["directivity"][0, 0] > 1.2 * best.history[0]
    (tmp_path / "best.gds").write_bytes(best.layout.gds)
    [cell] = gdstk.read_gds(tmp_path / "best.gds", unit=1e-3).cells
    areas = [[gdstk.Polygon(loop).area() for loop in loops] for loops in best.layout.polygons]
    assert cell.area() == pytest.approx(sum(outer - sum(holes) for outer, *holes in areas), rel=1e-4)


def test_scikit_rf_gets_hertz_and_complex_waves():
    scene = huygens.example("waveguide-iris")
    scene |= {"objects": [], "parameters": {}, "theory": []}
    network = huygens.run(scene).to_network()
    beta = 2 * np.pi * np.sqrt((network.f / 299_792_458) ** 2 - (1 / 0.04572) ** 2)
    assert network.s[:, 1, 0] == pytest.approx(np.exp(-1j * beta * 0.048), abs=0.05)


def test_scikit_rf_finds_a_ports_own_impedance():
    result = huygens.run(huygens.example("half-wave-dipole"))
    [port] = [own for own in result["monitors"].values() if own["type"] == "port"]
    assert result.to_network().z[:, 0, 0] == pytest.approx(port["resistance"] + 1j * port["reactance"], rel=1e-4)


def test_other_threads_run_meanwhile_and_progress_can_stop_it():
    ticks, shares = [], []
    ticker = threading.Thread(target=lambda: [ticks.append(time.sleep(0.001)) for _ in range(200)])

    def watch(share):
        shares.append((share, len(ticks)))
        if len(ticks) == 200 and share > 0:
            raise InterruptedError

    ticker.start()
    with pytest.raises(InterruptedError):
        huygens.run(ENDLESS, progress=watch, threads=1)
    # With the GIL held between calls, the ticker would get on by one tick for each.
    assert len(shares) < 150 and 0 < shares[-1][0] < 1


@pytest.mark.skipif(sys.platform == "win32", reason="a child cannot be sent Ctrl-C there")
@pytest.mark.parametrize("call", ["run(scene", "sweep(scene, 't=50:60:4'"])
def test_ctrl_c_ends_the_work(call):
    script = f"""
import huygens, signal, time
signal.signal(signal.SIGINT, signal.default_int_handler)
scene = {ENDLESS!r}
try:
    huygens.{call}, progress=lambda _: print(flush=True))
except KeyboardInterrupt:
    while True:
        before = time.process_time()
        time.sleep(0.3)
        if time.process_time() - before < 0.01:
            raise SystemExit(7)
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as child:
        try:
            child.stdout.readline()
            child.send_signal(signal.SIGINT)
            assert child.wait(timeout=60) == 7
        finally:
            child.kill()


def test_show_carries_the_simulator_and_one_language():
    widget = huygens.show(FILM, {"t": 70}, lang="de")
    state = widget.get_state()
    assert state["scenario"]["parameters"]["t"]["value"] == 70
    assert len(state["_scripts"]) == len(huygens.show(FILM).get_state()["_scripts"]) + 1
    assert len(str(widget._repr_mimebundle_())) < 1000


@pytest.mark.parametrize("name", ["film", "inverse-design"])
def test_the_notebook_runs(name):
    notebook = nbformat.read(Path(__file__).parents[1] / f"examples/{name}.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    kinds = {kind for output in outputs for kind in output.get("data", {})}
    assert {"image/png", "application/vnd.jupyter.widget-view+json"} <= kinds
    assert not any("ResultWarning" in output.get("text", "") for output in outputs)
