package dev.conjugo.internal.plugins.linesearches;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
