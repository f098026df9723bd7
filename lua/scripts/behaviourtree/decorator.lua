-- The base of the nodes that wrap one child.

---@class DecoratorNode: BehaviourNode
---@overload fun(name: string?, child: BehaviourNode): DecoratorNode
DecoratorNode = Class(BehaviourNode, function(self, name, child)
    BehaviourNode._ctor(self, name or "Decorator", { child })
end)

---Makes a kind of decorator that takes its child's status, translated.
---@param name string
---@param translations table<string, string>
---@return table class
return function(name, translations)
    local Translator = Class(DecoratorNode, function(self, child)
        DecoratorNode._ctor(self, name, child)
    end)

    function Translator:Visit()
        local child = self.children[1]
        child:Visit()
        self.status = translations[child.status] or child.status
    end

    return Translator
end
