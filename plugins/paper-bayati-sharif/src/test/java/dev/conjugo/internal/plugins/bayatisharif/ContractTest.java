package dev.conjugo.internal.plugins.bayatisharif;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
