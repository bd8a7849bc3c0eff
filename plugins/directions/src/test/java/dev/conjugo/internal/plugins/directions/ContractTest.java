package dev.conjugo.internal.plugins.directions;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
