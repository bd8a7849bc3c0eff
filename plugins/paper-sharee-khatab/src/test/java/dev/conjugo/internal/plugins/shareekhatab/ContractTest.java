package dev.conjugo.internal.plugins.shareekhatab;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
