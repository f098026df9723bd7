return Class(function(self, inst)
    self.inst = inst
    inst.replica.charm.power:set(7)
end)
