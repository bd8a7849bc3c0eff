package dev.conjugo.internal.plugins.ismael;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
