package dev.conjugo.internal.plugins.restarts;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
