package dev.conjugo.internal.plugins.talatmustafa;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
