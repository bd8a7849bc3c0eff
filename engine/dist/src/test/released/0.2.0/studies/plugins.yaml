methods: [old-preset, old-projection]
problems: [old-box, {name: old-box, targets: {t: [7, 2]}}]
report: {files: none}
