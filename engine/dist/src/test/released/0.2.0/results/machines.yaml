# Written by Conjugo: the machines that made the runs here.
- {processor: "AMD EPYC", cores: "2", memory: "24", system: Linux, threads: "1", java: "17.0.15 amd64", conjugo: "0.2.0"}
