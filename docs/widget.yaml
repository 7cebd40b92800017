uid: ledstrip
tags:
  - light
props:
  parameters:
    - name: title
      label: Title
      type: TEXT
    - name: strip
      label: Light
      description: The strip, segment or chain to show.
      type: TEXT
      context: thing
      required: true
    - name: equipment
      label: Equipment
      description: The light's group in the model. The widget finds its items by the ends of their names.
      type: TEXT
      context: item
    - name: color
      label: Color Item
      description: On the channel color, in place of the one that ends in Color.
      type: TEXT
      context: item
      advanced: true
    - name: white
      label: White Item
      description: On the channel color-temperature, in place of the one that ends in Temperature.
      type: TEXT
      context: item
      advanced: true
    - name: effect
      label: Effect Item
      description: In place of the one that ends in Effect.
      type: TEXT
      context: item
      advanced: true
    - name: palette
      label: Palette Item
      description: In place of the one that ends in Palette.
      type: TEXT
      context: item
      advanced: true
    - name: speed
      label: Speed Item
      description: In place of the one that ends in Speed.
      type: TEXT
      context: item
      advanced: true
    - name: preset
      label: Preset Item
      description: In place of the one that ends in Preset.
      type: TEXT
      context: item
      advanced: true
    - name: token
      label: API Token
      description: Only for visitors who are not signed in, with the implicit user role off. Everyone who can open the page can read it.
      type: TEXT
      advanced: true
  parameterGroups: []
component: f7-card
config:
  title: =props.title
  style:
    overflow: hidden
slots:
  default:
    - component: f7-card-content
      config:
        visible: =!props.strip
      slots:
        default:
          - component: Label
            config:
              text: Choose a light in this widget's settings.
    - component: oh-webframe
      config:
        visible: =!!props.strip
        title: Live preview
        height: 140px
        src: "='/ledstrip?compact&strip=' + props.strip + (props.token ? '#token=' + props.token : '')"
    # Only a repeater can read a group's members. Its first turn draws the controls, and sees them all.
    - component: oh-repeater
      config:
        for: member
        sourceType: "=props.equipment ? 'itemsInGroup' : 'array'"
        groupItem: =props.equipment
        in:
          - none
        fragment: true
      slots:
        default:
          - component: oh-context
            config:
              visible: =loop.member_idx == 0
              constants:
                color: "=props.color || (loop.member_source.find(m => m.name && m.name.toLowerCase().endsWith('color') && m.type == 'Color') || {}).name"
                white: "=props.white || (loop.member_source.find(m => m.name && m.name.toLowerCase().endsWith('temperature') && m.type == 'Dimmer') || {}).name"
                effect: "=props.effect || (loop.member_source.find(m => m.name && m.name.toLowerCase().endsWith('effect') && m.type == 'String') || {}).name"
                palette: "=props.palette || (loop.member_source.find(m => m.name && m.name.toLowerCase().endsWith('palette')) || {}).name"
                speed: "=props.speed || (loop.member_source.find(m => m.name && m.name.toLowerCase().endsWith('speed')) || {}).name"
                preset: "=props.preset || (loop.member_source.find(m => m.name && m.name.toLowerCase().endsWith('preset')) || {}).name"
            slots:
              default:
                - component: oh-list
                  config: {}
                  slots:
                    default:
                      - component: oh-colorpicker-item
                        config:
                          visible: =!!const.color
                          title: Color
                          item: =const.color
                          modules:
                            - wheel
                      - component: oh-label-item
                        config:
                          visible: =!!const.preset
                          title: Preset
                          item: =const.preset
                          action: options
                          actionItem: =const.preset
                      - component: oh-label-item
                        config:
                          visible: =!!const.effect
                          title: Effect
                          item: =const.effect
                          action: options
                          actionItem: =const.effect
                      - component: oh-label-item
                        config:
                          visible: =!!const.palette
                          title: Palette
                          item: =const.palette
                          action: options
                          actionItem: =const.palette
                - component: f7-card-content
                  slots:
                    default:
                      - component: Label
                        config:
                          visible: =!!const.color
                          text: Brightness
                      - component: oh-slider
                        config:
                          visible: =!!const.color
                          item: =const.color
                          min: 0
                          max: 100
                          label: true
                      - component: Label
                        config:
                          visible: =!!const.speed
                          text: Speed
                      - component: oh-slider
                        config:
                          visible: =!!const.speed
                          item: =const.speed
                          min: 0
                          max: 100
                          label: true
                      - component: f7-segmented
                        config:
                          visible: =!!const.white
                          class: margin-top
                        slots:
                          default:
                            - component: oh-button
                              config:
                                text: Candle
                                outline: true
                                action: command
                                actionItem: =const.white
                                actionCommand: "87"
                            - component: oh-button
                              config:
                                text: Warm
                                outline: true
                                action: command
                                actionItem: =const.white
                                actionCommand: "63"
                            - component: oh-button
                              config:
                                text: Neutral
                                outline: true
                                action: command
                                actionItem: =const.white
                                actionCommand: "28"
                            - component: oh-button
                              config:
                                text: Cool
                                outline: true
                                action: command
                                actionItem: =const.white
                                actionCommand: "0"
