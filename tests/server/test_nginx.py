import json
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

from tests.http_support import free_port, http_server, listening, send, tool_call, wait_until
from tests.support import CONVEYOR, EXAMPLES, require

CALLS = 800


def test_no_call_is_lost_or_wrong_when_a_replica_is_killed_under_load(tmp_path):
    nginx = require(shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin"), "nginx")
    calls = [tool_call("select_wedge_drive", CONVEYOR | {"power_kw": 20 + n}) for n in range(40)]
    with http_server() as survivor, http_server() as victim:
        port = free_port()
        shipped = (EXAMPLES / "nginx.conf").read_text()
        for old, new in ((8001, survivor.port), (8002, victim.port), (8080, port)):
            shipped = shipped.replace(f":{old} ", f":{new} ").replace(f":{old};", f":{new};")
        folders = " ".join(
            f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        )
        (tmp_path / "nginx.conf").write_text(
            f"daemon off; master_process off; pid nginx.pid; error_log stderr; events {{}} http "
            f"{{ access_log off; {folders}\n{shipped} }}"
        )
        expected = [send(survivor.port, call)[:2] for call in calls]
        assert all("recommended" in json.loads(body)["result"]["structuredContent"] for _, body in expected)
        with subprocess.Popen(
            [nginx, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"], stderr=subprocess.DEVNULL
        ) as proxy:
            try:
                wait_until(lambda: listening(port), "nginx")

                def call(number):
                    if number == CALLS // 3:
                        victim.process.kill()
                    return send(port, calls[number % len(calls)])[:2]

                with ThreadPoolExecutor(16) as pool:
                    replies = list(pool.map(call, range(CALLS)))
            finally:
                proxy.terminate()
        assert replies == expected * (CALLS // len(calls))
        assert victim.process.wait() == -9
        assert 0 < victim.log().count('"ok"') < CALLS // 2
