---Inert: there are no boats to hop onto. It keeps the speeds that prefabs set.
---@class Embarker
return Class(function(self, inst)
    self.inst = inst
    self.embark_speed = 10
end)
