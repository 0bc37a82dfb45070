"""The real command, in a process of its own."""

import threading
from itertools import count

import httpx2

from asna.assessment import load_base
from asna.files.store import Store
from asna.resources import data_folder


def test_a_server_killed_in_mid_inspection_has_kept_every_acknowledged_answer(start_server, tmp_path):
    (tmp_path / "heels.yaml").write_bytes((data_folder("examples") / "heels.yaml").read_bytes())
    server = start_server("heels.yaml")
    acknowledged, enough = [], threading.Event()

    def inspect(id):
        with httpx2.Client(base_url=f"{server.url}/projects/heels.asna/", trust_env=False, timeout=30) as client:
            for length in count(300):
                try:
                    response = client.post(f"answer?id={id}&path=geometry.heel_length", data={"value": length})
                except httpx2.TransportError:
                    return
                if response.status_code == 303:
                    acknowledged.append((id, length))
                if len(acknowledged) >= 12:
                    enough.set()

    inspectors = [threading.Thread(target=inspect, args=[id]) for id in ("T1-north", "T1-south")]
    for inspector in inspectors:
        inspector.start()
    was_enough = enough.wait(60)
    server.kill()
    for inspector in inspectors:
        inspector.join()

    store = Store(tmp_path / "heels.asna", load_base().knowledge)
    assert was_enough
    assert set(acknowledged) <= {(change.element, change.after) for change in store.history()}
    assert all(store.element(id).geometry.heel_length >= length for id, length in acknowledged)
