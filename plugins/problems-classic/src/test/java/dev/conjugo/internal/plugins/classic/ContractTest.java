package dev.conjugo.internal.plugins.classic;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
