package dev.conjugo.internal.plugins.chilmerannajm;

import dev.conjugo.testkit.PluginContract;

class ContractTest extends PluginContract {}
