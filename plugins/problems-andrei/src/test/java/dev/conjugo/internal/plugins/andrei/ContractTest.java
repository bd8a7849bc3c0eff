package dev.conjugo.internal.plugins.andrei;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
