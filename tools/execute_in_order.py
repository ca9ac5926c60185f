"""nbconvert's executor, made to wait for all of a cell's outputs.

Deno's kernel queues outputs but reports "idle" past that queue, so nbconvert, which stops listening
at "idle", loses some of them at random. After each cell, a mark is sent through the same queue, and
whatever arrives before it belongs to the cell.
"""

from nbclient.util import ensure_async, run_sync
from nbconvert.preprocessors import ExecutePreprocessor

MARK = "end_of_outputs"
OUTPUTS = {"execute_result", "display_data", "update_display_data", "stream", "error"}
PATIENCE_SECONDS = 60


class ExecuteInOrder(ExecutePreprocessor):
    def preprocess_cell(self, cell, resources, index):
        result = super().preprocess_cell(cell, resources, index)
        if cell.cell_type == "code":
            run_sync(self.collect_late_outputs)(cell, index)
        return result

    async def collect_late_outputs(self, cell, index):
        code = f'await Deno.jupyter.broadcast("{MARK}", {{}});'
        await ensure_async(self.kc.execute(code, silent=True, store_history=False))
        while True:
            message = await ensure_async(self.kc.iopub_channel.get_msg(timeout=PATIENCE_SECONDS))
            if message["msg_type"] == MARK:
                return
            if message["msg_type"] in OUTPUTS:
                self.process_message(message, cell, index)
