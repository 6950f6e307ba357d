using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(name = "receipts", worker = (
    modules = [
      (name = "request.mjs", esModule = embed "request.mjs"),
      (name = "worker.mjs", esModule = embed "out/worker.mjs"),
    ],
    bindings = [(name = "SAMPLE", text = embed "samples/receipt.json")],
    compatibilityDate = "2025-01-01",
  ))],
);
