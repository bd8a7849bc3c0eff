package dev.conjugo.internal.plugins.reports;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
