package dev.conjugo.internal.plugins.mgh;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
