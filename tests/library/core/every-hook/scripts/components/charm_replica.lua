return Class(function(self, inst)
    self.power = net_byte(inst.GUID, "charm.power")
end)
